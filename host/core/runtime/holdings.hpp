// What an instance has had from the host, so that a wrong release is caught and nothing leaks.
#pragma once

#include <algorithm>
#include <memory>
#include <mutex>
#include <vector>

namespace dio {

/// Any thread.
class Holdings {
public:
    /// Keeps `owner` alive until `handle` is released, and returns the handle.
    template <class Handle>
    Handle hold(Handle handle, std::shared_ptr<const void> owner) {
        const std::lock_guard lock(mutex_);
        held_.push_back({key_of(handle), std::move(owner)});
        return handle;
    }

    template <class Handle>
    bool holds(Handle handle) const {
        const std::lock_guard lock(mutex_);
        return std::ranges::find(held_, key_of(handle), &Holding::key) != held_.end();
    }

    /// For holdings whose owners are all of this type.
    template <class T>
    std::vector<T*> all() const {
        const std::lock_guard lock(mutex_);
        std::vector<T*> owners;
        for (const Holding& holding : held_)
            owners.push_back(const_cast<T*>(static_cast<const T*>(holding.owner.get())));
        return owners;
    }

    /// False if the handle is not held.
    template <class Handle>
    bool release(Handle handle) {
        const std::lock_guard lock(mutex_);
        const auto found = std::ranges::find(held_, key_of(handle), &Holding::key);
        if (found == held_.end()) return false;
        held_.erase(found);
        return true;
    }

private:
    struct Holding {
        uintptr_t key;
        std::shared_ptr<const void> owner;
    };

    static uintptr_t key_of(const void* pointer) { return reinterpret_cast<uintptr_t>(pointer); }
    static uintptr_t key_of(uint32_t gl_name) { return gl_name; }

    mutable std::mutex mutex_;
    std::vector<Holding> held_;
};

} // namespace dio
