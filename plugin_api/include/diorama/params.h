/* Parameters: typed, documented settings that a plugin declares once.
 *
 * The host validates the scene against the declarations, so a plugin only ever sees values of the
 * right type and in range. Values can change between any two frames; see dio_plugin.configure.
 */
#ifndef DIORAMA_PARAMS_H
#define DIORAMA_PARAMS_H

#include "base.h"

typedef uint32_t dio_type;
enum {
    DIO_FLOAT = 0,
    DIO_INT = 1,
    DIO_BOOL = 2,
    DIO_VEC2 = 3,
    DIO_VEC3 = 4,
    DIO_COLOR = 5, /* Linear RGB, whichever way the scene spells it. */
    DIO_ENUM = 6,  /* The number is an index into `choices`; the text is the choice. */
    DIO_STRING = 7,
    DIO_PATH = 8, /* A file or folder that exists, as an absolute path; empty if not given. */
    DIO_LIST = 9, /* Records of `fields`, which cannot be lists themselves. */
    DIO_VEC4 = 10,
    DIO_RGBA = 11 /* A colour, and a straight alpha. */
};

enum {
    DIO_PARAM_REQUIRED = 1, /* A scene must give a value. */
    DIO_PARAM_OPTIONAL = 2, /* There is no default: `help` says what happens without a value. */
    DIO_PARAM_CYCLIC = 4 /* The ends of its range meet, so a held key takes it round and round. */
};

typedef struct dio_param {
    /* Words of a to z and digits, joined by single underscores, with a letter first. It does not
     * start with "dio_" and, outside a list, is not "name", "id" or "enabled". */
    const char* name;
    const char* help; /* One line. */
    dio_type type;
    uint32_t flags;
    double value[3];     /* The default of a number, bool, vector, colour or enum. */
    const char* text;    /* The default of a string, or of a path: "assets:NAME" or a file of the
                            plugin's own. */
    double min, max;     /* The range of each component; none if both are zero. */
    const char* unit;    /* Such as "m/s". */
    const char* choices; /* An enum's names, such as "sine|gerstner". */
    dio_array fields;    /* A list's dio_params. */
    double fourth;       /* What follows `value` in a vec4 or an RGBA colour. */
} dio_param;

/* A parameter's value now. The strings are never null, and last until the callback returns. */
typedef struct dio_value {
    uint32_t size;
    uint32_t count; /* The records in a list. */
    bool is_set;    /* False if this is the default. */
    double number[3];
    const char* text;
    const char* place; /* Where it was set, such as "lake.toml:14:1", to start a message with. */
    double fourth;     /* What follows `number` in a vec4 or an RGBA colour. */
} dio_value;

/* One record of a list. It lasts until the callback returns. */
typedef struct dio_record dio_record;

typedef struct dio_params_api {
    uint32_t size;
    /* Fills `value`, whose size the caller has set. A null `record` means the plugin's own
     * parameters. A null `name` gives the place of the record itself. */
    void (*get)(const dio_host* host, const dio_record* record, const char* name, dio_value* value);
    /* A record of the plugin's list `name`, or null past the list's end. */
    const dio_record* (*record)(const dio_host* host, const char* name, uint32_t index);
} dio_params_api;

/* Choices of an enum named "on", which say what the height of "position" is measured from. The
 * window's handles keep a thing there. */
#define DIO_ON_LAND "land"
#define DIO_ON_WATER "water"

#endif
