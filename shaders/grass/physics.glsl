// A blade as a quadratic Bezier curve under gravity, stiffness and wind, after Jahrmann and
// Wimmer, "Responsive Real-Time Grass Rendering for General 3D Scenes" (2017). Also compiled as
// C++, for the tests.

const vec3 UP = vec3(0.0f, 1.0f, 0.0f);
const float LOWEST_LEAN = 0.04f; // sine of the tip's least angle above the ground
const float DRAG = 0.13f;        // tangent of the lean for each metre a second of wind
const float SPRING = 80.0f;      // square of the natural frequency, in radians a second
const float DAMPING = 5.0f;      // a second

struct Sway {
    vec3 lean; // unit vector from the root to the tip
    vec3 velocity;
};

// The second and third control points, from the root.
struct Curve {
    vec3 control;
    vec3 tip;
};

// The sum of the forces on the tip, in units of the blade's stiffness. At rest, the blade points
// along it. Gravity tips the blade over towards `facing`, by `droop`.
vec3 load_on(vec3 facing, float droop, vec3 wind, float stiffness) {
    vec3 gravity = (facing - 0.3f * droop * UP) * droop;
    float broadside = 0.7f + 0.3f * abs(dot(facing, wind)) / max(length(wind), 0.01f);
    return UP + gravity + wind * (DRAG * broadside / stiffness);
}

// The first half of validation: the tip stays above the ground.
vec3 above_ground(vec3 lean) {
    lean.y = max(lean.y, LOWEST_LEAN * length(lean) + 1e-6f);
    return normalize(lean);
}

// The velocity is what validation leaves of the move, so no force can pump energy into a blade.
Sway advance(Sway sway, vec3 load, float stiffness, float seconds) {
    vec3 pushed = sway.velocity + (load - sway.lean) * (SPRING * stiffness * seconds);
    vec3 lean = above_ground(sway.lean + pushed * (seconds / (1.0f + DAMPING * seconds)));
    sway.velocity = (lean - sway.lean) / seconds;
    sway.lean = lean;
    return sway;
}

// Three-point Gauss-Legendre quadrature; the paper's estimate is off by several per cent.
float arc_length(Curve curve) {
    const float node = 0.1127017f;
    vec3 first = curve.control;
    vec3 second = curve.tip - curve.control;
    float ends = length(mix(first, second, node)) + length(mix(second, first, node));
    return (5.0f * ends + 4.0f * length(first + second)) / 9.0f;
}

// The second half of validation: the curve leaves the ground upright, and is `size` long.
Curve curve_of(vec3 lean, float size) {
    Curve curve;
    curve.control = UP * (0.42f + 0.3f * lean.y);
    curve.tip = lean;
    float scale = size / arc_length(curve);
    curve.control *= scale;
    curve.tip *= scale;
    return curve;
}
