// The scene's page of the panel: its entries and their records, and the values of what is selected.
#pragma once

#include "session.hpp"

namespace dio {

class Outline {
public:
    void show(Session& session);

    /// Opens the list of plugins, or gives the search box the keyboard, in the next frame.
    bool wants_to_add = false;
    bool wants_to_search = false;

private:
    void show_add_menu(Session& session);
    void show_entry(Session& session, size_t index);
    void show_list(Session& session, Section& entry, size_t list);
    void show_row(Session& session, const Thing& thing, const std::string& title);
    void show_selection(Session& session);
    void show_matches(Session& session) const;

    std::string search_;
    std::string plugin_filter_;
    std::optional<Thing> scrolled_to_;
};

/// Each acts on the selection, if that is an entry or a record.
void duplicate_selection(Session& session);
void remove_selection(Session& session);

} // namespace dio
