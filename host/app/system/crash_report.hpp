// Says which plugin was running when the process crashed.
#pragma once

namespace dio {

/// Makes a fatal signal print the crashing thread's Activity before it ends the process.
void install_crash_report();

} // namespace dio
