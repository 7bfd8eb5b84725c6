#pragma once

namespace dio {

/// Has the allocator keep freed memory for a while. A software renderer allocates and frees tens
/// of megabytes in every frame, and glibc would return them to the system and fault them in again.
void keep_freed_memory();

} // namespace dio
