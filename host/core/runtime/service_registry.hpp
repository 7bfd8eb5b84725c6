// Who offers which service; see services.h.
#pragma once

#include <diorama/services.h>

#include <map>
#include <string>
#include <vector>

namespace dio {

class ServiceRegistry {
public:
    /// Providers are found in the order that they are added.
    void add(const dio_service& service, void* self) { providers_.push_back({service, self}); }
    void clear() { providers_.clear(); }

    const void* find(std::string_view name, uint32_t index, void** self) const {
        for (const Provider& provider : providers_) {
            if (provider.service.name != name || index-- > 0) continue;
            *self = provider.self;
            return provider.service.table;
        }
        return nullptr;
    }

    /// Says that a provider has started, stopped or been configured.
    void revise(std::string_view name) {
        const auto found = revisions_.find(name);
        if (found != revisions_.end())
            ++found->second;
        else
            revisions_.emplace(name, 1);
    }

    uint64_t revision(std::string_view name) const {
        const auto found = revisions_.find(name);
        return found != revisions_.end() ? found->second : 0;
    }

private:
    struct Provider {
        dio_service service;
        void* self;
    };

    std::vector<Provider> providers_;
    std::map<std::string, uint64_t, std::less<>> revisions_;
};

} // namespace dio
