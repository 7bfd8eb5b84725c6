// Says which plugin was running when the process crashed.
#pragma once

namespace dio {

/// Makes a fatal signal print the crashing thread's Activity before it ends the process.
void install_crash_report();

/// While it lives, this thread is in a plugin's code: `Activity("water", "pass \"surface\"")`.
/// The strings outlive it.
class Activity {
public:
    Activity(const char* plugin, const char* doing);
    Activity(const Activity&) = delete;
    Activity& operator=(const Activity&) = delete;
    ~Activity();

    const char* plugin() const { return plugin_; }
    const char* doing() const { return doing_; }

private:
    const char* plugin_;
    const char* doing_;
    const Activity* outer_;
};

} // namespace dio
