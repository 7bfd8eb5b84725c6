#include "worker_pool.hpp"

#include "activity.hpp"

#include <algorithm>

namespace dio {

template <class Test>
dio_job* WorkerPool::next_waiting(Test is_wanted) {
    dio_job* best = nullptr;
    for (dio_job& job : jobs_) {
        if (job.state != dio_job::State::waiting || !is_wanted(job)) continue;
        if (best == nullptr || job.priority < best->priority) best = &job;
    }
    return best;
}

WorkerPool::WorkerPool(int threads) {
    for (int index = 0; index < threads; ++index)
        threads_.emplace_back([this] { serve(); });
}

WorkerPool::~WorkerPool() {
    {
        const Lock lock(mutex_);
        stopping_ = true;
    }
    changed_.notify_all();
    for (std::thread& thread : threads_)
        thread.join();
}

dio_job* WorkerPool::submit(const dio_job& job) {
    const Lock lock(mutex_);
    changed_.notify_all();
    return &jobs_.emplace_back(job);
}

void WorkerPool::set_priority(dio_job& job, float priority) {
    const Lock lock(mutex_);
    job.priority = priority;
}

bool WorkerPool::is_done(const dio_job& job) const {
    const Lock lock(mutex_);
    return job.state == dio_job::State::done;
}

void WorkerPool::wait(dio_job& job) {
    Lock lock(mutex_);
    if (job.state == dio_job::State::waiting) run(job, lock);
    // Its owner is likely to wait for its other jobs next.
    const auto is_sibling = [&job](const dio_job& other) { return other.owner == job.owner; };
    while (job.state != dio_job::State::done) {
        if (dio_job* sibling = next_waiting(is_sibling))
            run(*sibling, lock);
        else
            changed_.wait(lock);
    }
}

void WorkerPool::release(dio_job& job) {
    Lock lock(mutex_);
    job.released = true;
    if (job.state != dio_job::State::running) discard(job, lock);
}

void WorkerPool::pause() {
    Lock lock(mutex_);
    paused_ = true;
    changed_.wait(lock, [this] { return running_ == 0; });
}

void WorkerPool::resume() {
    const Lock lock(mutex_);
    paused_ = false;
    changed_.notify_all();
}

void WorkerPool::finish_all_but(const char* owner) {
    pause();
    Lock lock(mutex_);
    while (dio_job* job =
               next_waiting([owner](const dio_job& other) { return other.owner != owner; }))
        run(*job, lock);
}

void WorkerPool::release_all(const char* owner) {
    Lock lock(mutex_);
    const auto is_owned = [owner](const dio_job& job) { return job.owner == owner; };
    for (auto job = std::ranges::find_if(jobs_, is_owned); job != jobs_.end();
         job = std::ranges::find_if(jobs_, is_owned))
        discard(*job, lock);
}

void WorkerPool::serve() {
    Lock lock(mutex_);
    while (!stopping_) {
        if (dio_job* job = paused_ ? nullptr : next_waiting([](const dio_job&) { return true; }))
            run(*job, lock);
        else
            changed_.wait(lock);
    }
}

void WorkerPool::run(dio_job& job, Lock& lock) {
    job.state = dio_job::State::running;
    ++running_;
    lock.unlock();
    {
        const Activity activity(job.owner, "a job");
        job.work(job.data);
    }
    lock.lock();
    job.state = dio_job::State::done;
    if (job.released) discard(job, lock);
    --running_;
    changed_.notify_all();
}

void WorkerPool::discard(dio_job& job, Lock& lock) {
    const dio_job gone = job;
    jobs_.erase(std::ranges::find_if(jobs_, [&](const dio_job& other) { return &other == &job; }));
    if (gone.cleanup == nullptr) return;
    // The clean-up is the plugin's code, and may release other jobs.
    lock.unlock();
    gone.cleanup(gone.data);
    lock.lock();
}

} // namespace dio
