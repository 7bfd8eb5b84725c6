// Threads that run plugins' jobs, lowest priority first; see jobs.h.
#pragma once

#include <diorama/jobs.h>

#include <condition_variable>
#include <list>
#include <mutex>
#include <thread>
#include <vector>

struct dio_job {
    enum class State { waiting, running, done };

    const char* owner; ///< The instance's id; compared as a pointer.
    void (*work)(void* data);
    void (*cleanup)(void* data);
    void* data;
    float priority;
    State state = State::waiting;
    bool released = false;
};

namespace dio {

class WorkerPool {
public:
    explicit WorkerPool(int threads);
    WorkerPool(const WorkerPool&) = delete;
    WorkerPool& operator=(const WorkerPool&) = delete;
    ~WorkerPool();

    dio_job* submit(const dio_job& job);
    void set_priority(dio_job& job, float priority);
    bool is_done(const dio_job& job) const;
    void wait(dio_job& job);
    void release(dio_job& job);

    /// Returns once no job is running, and starts none until `resume`.
    void pause();
    void resume();

    /// Returns once no job is running or waiting, other than those that `owner` has waiting. The
    /// pool is left paused, so that they never start.
    void finish_all_but(const char* owner);
    /// Releases the jobs that `owner` still holds.
    void release_all(const char* owner);

private:
    using Lock = std::unique_lock<std::mutex>;

    void serve();
    template <class Test>
    dio_job* next_waiting(Test is_wanted);
    void run(dio_job& job, Lock& lock);
    void discard(dio_job& job, Lock& lock);

    mutable std::mutex mutex_;
    std::condition_variable changed_;
    std::list<dio_job> jobs_;
    int running_ = 0;
    bool paused_ = false;
    bool stopping_ = false;
    std::vector<std::thread> threads_;
};

} // namespace dio
