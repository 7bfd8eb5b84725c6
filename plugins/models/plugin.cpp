// Models: placed one by one, or scattered over endless land and water.
#include "body_list.hpp"
#include "cameras.hpp"
#include "lamp_list.hpp"
#include "library.hpp"
#include "posing.hpp"
#include "postures.hpp"
#include "woods.hpp"

#include <diorama/digest.hpp>
#include <diorama/motion.hpp>
#include <diorama/plugin.hpp>
#include <diorama/random.hpp>

#include <numbers>

namespace models {
namespace {

/// The copies of a scatter share this many postures.
constexpr uint32_t scatter_phases = 64;

class Models : public dio::Plugin<Settings> {
public:
    using Plugin::Plugin;

    static void check(dio::Host host, const Settings& settings) {
        const Requests requests(settings);
        std::string errors;
        for (uint32_t number = 0; number < requests.files.size(); ++number) {
            try {
                ModelFile file = read_requested(host, requests.files[number]);
                with_decoded_maps(host, file.materials, [](const Material&, const Images&) {});
                for (size_t index = 0; index < settings.objects.size(); ++index)
                    if (const Object& object = settings.objects[index];
                        requests.of_objects[index] == number) {
                        find_clip(file.mesh.rig, object.animation, object.place);
                        find_camera(file.mesh, object);
                    }
                for (size_t index = 0; index < settings.scatters.size(); ++index) {
                    if (requests.of_scatters[index] != number) continue;
                    const Scatter& scatter = settings.scatters[index];
                    find_clip(file.mesh.rig, scatter.animation, scatter.place);
                    habitat_of(scatter, stance_of(scatter, file.mesh), 0);
                }
            } catch (const dio::InputError& error) {
                errors.append(errors.empty() ? "" : "\n").append(error.what());
            }
        }
        if (!errors.empty()) throw dio::InputError(errors);
    }

    void configure() {
        const Requests requests(settings);
        library_.hold(requests.files);
        objects_.resize(settings.objects.size());
        for (uint32_t index = 0; index < objects_.size(); ++index) {
            const Object& object = settings.objects[index];
            const uint32_t number = requests.of_objects[index];
            objects_[index].role = cast(object, number, index);
            find_camera(objects_[index].role.model->mesh(), object);
            objects_[index].spinning =
                part_number(requests.files[number].request.parts, object.part);
        }
        scatters_.resize(settings.scatters.size());
        for (uint32_t index = 0; index < scatters_.size(); ++index) {
            const Scatter& scatter = settings.scatters[index];
            auto& [role, field] = scatters_[index];
            role = cast(scatter, requests.of_scatters[index],
                        static_cast<uint32_t>(objects_.size()) + index);
            const Habitat habitat =
                habitat_of(scatter, role.stance, dio::hash(host.entry_seed(), index));
            if (field.habitat() != habitat) field = ScatterField(habitat);
        }
    }

    /// Sums the angles step by step, so that a change of rate makes no jump.
    void spin() {
        for (size_t index = 0; index < objects_.size(); ++index)
            objects_[index].degrees = frame->step == 0 ? 0 : std::fmod(degrees_now(index), 360);
        spun_until_ = frame->time;
    }

    void update() {
        animate();
        const Poser poser(host, settings.glow);
        object_copies_.clear();
        for (size_t index = 0; index < objects_.size(); ++index)
            poser.pose_object(settings.objects[index], objects_[index].role,
                              objects_[index].spinning, degrees_now(index), object_copies_);
        recall_objects();
        choose_simpler_forms();
        stream_scatters();
        woods_.clear();
        for (const auto& [role, field] : scatters_)
            woods_.consider(role, field);
        woods_.offer();

        constexpr double flutter_hertz = 0.7;
        const glm::dvec2 times(frame->time, frame->time - frame->elapsed);
        host.set("self_flutter_phases",
                 glm::vec2(2 * std::numbers::pi * glm::fract(times * flutter_hertz)));
    }

    dio_array list_lamps() {
        lamps_.clear();
        const auto has_lamps = [](const ModelLibrary::Entry& entry) {
            return !entry.model->mesh().lamps.empty();
        };
        if (std::ranges::none_of(library_.entries(), has_lamps)) return {};
        stream_scatters();
        const Poser poser(host, settings.glow);
        const auto add = [this](const Figure& figure, const Role& role, bool whole) {
            for (const Copy& copy : lit_copies_)
                lamps_.add(figure, role, copy, frame, whole);
            lit_copies_.clear();
        };
        for (size_t index = 0; index < objects_.size(); ++index) {
            const PlacedObject& object = objects_[index];
            if (object.role.model->mesh().lamps.empty()) continue;
            poser.pose_object(settings.objects[index], object.role, object.spinning,
                              degrees_now(index), lit_copies_);
            add(settings.objects[index], object.role, false);
        }
        for (size_t index = 0; index < scatters_.size(); ++index) {
            const auto& [role, field] = scatters_[index];
            if (role.model->mesh().lamps.empty()) continue;
            poser.pose_all(settings.scatters[index], role, field, lit_copies_);
            add(settings.scatters[index], role, true);
        }
        return lamps_.as_array();
    }

    dio_array list_bodies(uint32_t wanted, double radius) {
        const auto is_wanted = [wanted](bool floats) {
            return (wanted & (floats ? DIO_BODIES_FLOATING : DIO_BODIES_STANDING)) != 0;
        };
        const bool has_copies = (wanted & DIO_BODIES_SCATTERED) != 0;
        if (has_copies) stream_scatters();
        bodies_.clear();
        const Poser poser(host, 1);
        for (size_t index = 0; index < objects_.size(); ++index) {
            const Object& object = settings.objects[index];
            const auto& [role, spinning, degrees] = objects_[index];
            if (!is_wanted(object.on == Support::water)) continue;
            const Pose pose = poser.place_object(object, role, (wanted & DIO_BODIES_ROUGHLY) != 0);
            bodies_.add(role, 0,
                        spinning == 0
                            ? spun(pose, object, role.model->mesh(), {}, degrees_now(index))
                            : pose);
        }
        for (size_t index = 0; has_copies && index < scatters_.size(); ++index) {
            const auto& [role, field] = scatters_[index];
            if (!is_wanted(field.habitat().floats) || role.model->mesh().is_rigged()) continue;
            field.for_spots_within(
                dio::xz(frame.origin()), radius, [&, &role = role](const Spot& spot) {
                    if (glm::distance(spot.position, frame.origin()) < 0.85 * spot.range)
                        bodies_.add(
                            role, spot.number,
                            poser.pose_spot(settings.scatters[index], role, spot, spot.scale));
                });
        }
        return bodies_.as_array();
    }

    /// The last object that names one of its file's cameras is looked through.
    void aim(double /*time*/, dio_viewpoint* viewpoint) {
        for (size_t index = 0; index < objects_.size(); ++index) {
            const Object& object = settings.objects[index];
            if (object.camera.empty()) continue;
            const Role& role = objects_[index].role;
            Poser(host, 1).pose_object(object, role, objects_[index].spinning, degrees_now(index),
                                       lit_copies_);
            look_through(object, role, lit_copies_, frame, camera_posture_, *viewpoint);
            lit_copies_.clear();
        }
    }

    void draw_solid(const dio::View& view) {
        gather(view, false);
        list_.draw_solid();
    }

    uint64_t stamp(const dio_view* view) {
        gather(dio::View(*view), false);
        return list_.stamp();
    }

    void draw_glass(const dio::View& view) {
        gather(view, true);
        list_.draw_glass();
    }

private:
    struct PlacedObject {
        Role role;
        uint32_t spinning = 0;
        double degrees = 0;
    };

    struct PlacedScatter {
        Role role;
        ScatterField field{Habitat{}};
    };

    template <class ObjectOrScatter>
    Role cast(const ObjectOrScatter& figure, uint32_t model_number, uint32_t id) const {
        const auto& [file, model] = library_.entries()[model_number];
        const Mesh& mesh = model->mesh();
        Role role{model.get(),
                  model_number,
                  file.detail(),
                  id,
                  stance_of(figure, mesh),
                  find_clip(mesh.rig, figure.animation, figure.place)};
        if (!mesh.is_rigged()) return role;

        const Box& swept = model->swept_by(role.clip);
        constexpr double between_moments = 1.1;
        role.reach = {swept.middle() - mesh.middle,
                      static_cast<float>(between_moments * glm::length(swept.half_size()))};
        if constexpr (std::is_same_v<ObjectOrScatter, Scatter>)
            role.phases = scatter_phases;
        else if (figure.center && role.clip != nullptr)
            role.stance = stance_of(figure, mesh, &swept);
        return role;
    }

    void animate() {
        postures_.clear();
        const auto add = [this](const Figure& figure, Role& role) {
            const Mesh& mesh = role.model->mesh();
            for (uint32_t phase = 0; mesh.is_rigged() && phase < role.phases; ++phase) {
                const uint32_t start =
                    postures_.add(mesh, role.clip, role.clip_time(figure, phase, frame->time),
                                  role.clip_time(figure, phase, frame->time - frame->elapsed));
                if (phase == 0) role.first_posture = start;
            }
        };
        for (size_t index = 0; index < objects_.size(); ++index)
            add(settings.objects[index], objects_[index].role);
        for (size_t index = 0; index < scatters_.size(); ++index)
            add(settings.scatters[index], scatters_[index].role);
        postures_.upload(host);
    }

    double degrees_now(size_t object) const {
        const double rate = settings.spin * settings.objects[object].spin;
        return objects_[object].degrees + rate * (frame->time - spun_until_);
    }

    /// A track may move an object in any way, so its last pose is remembered.
    void recall_objects() {
        const std::vector<Copy>& before = previous_copies_.follow(frame, object_copies_);
        for (size_t index = 0; index < object_copies_.size(); ++index) {
            Copy& copy = object_copies_[index];
            if (before.size() == object_copies_.size() && before[index].model == copy.model)
                copy.instance.follow(before[index].instance, dio::origin_shift(frame));
            else
                copy.instance.follow(copy.instance);
        }
    }

    /// A picture in a file does not wait for a heavy model to be simplified if that is large in it.
    void choose_simpler_forms() {
        for (const ModelLibrary::Entry& entry : library_.entries()) {
            const bool on_demand = entry.is_simplified_on_demand();
            const bool wanted = !on_demand || !frame->must_be_complete || is_small(*entry.model);
            entry.model->use_simpler_forms(wanted, frame->must_be_complete || !on_demand);
        }
    }

    /// Whether the one object of this model fills less than a sixth of the picture's height.
    bool is_small(const Model& model) const {
        const auto copy = std::ranges::find(object_copies_, &model, &Copy::model);
        const float radius = model.mesh().radius * copy->instance.scale();
        const float distance = glm::length(copy->instance.transform(glm::vec3(0)));
        return 6 * radius * frame.view().projection()[1][1] <
               (frame.view()->orthographic ? 1 : distance);
    }

    /// True if they are not what they were.
    bool find_obstacles() {
        if (std::ranges::none_of(settings.scatters, [](const Scatter& scatter) {
                return scatter.clearance.has_value();
            }))
            return false;
        obstacles_.clear();
        dio::Digest digest;
        dio::for_each_body(host, DIO_BODIES_STANDING, HUGE_VAL, [&](const dio::Body& body) {
            obstacles_.push_back(body);
            digest.add(body.center, body.axes);
        });
        return std::exchange(obstacles_digest_, digest.value()) != digest.value();
    }

    void stream_scatters() {
        if (scatters_.empty()) return;
        const std::pair revisions{host.service_revision(DIO_SERVICE_GROUND),
                                  host.service_revision(DIO_SERVICE_WATER)};
        const bool has_changed = std::exchange(revisions_, revisions) != revisions;
        const dio::Ground ground(host);
        const dio::Water water(host);
        Landscape landscape{.water_level = [&water](glm::dvec2 at) { return water.level(at); }};
        const bool obstacles_moved = find_obstacles();
        landscape.obstacles = obstacles_;
        for (PlacedScatter& scatter : scatters_) {
            // Without a ground, plants get its stand-in plain, and boats an open sea.
            const bool is_bottomless = !ground && scatter.field.habitat().floats;
            landscape.sample_ground = [&ground, is_bottomless](auto points, auto samples) {
                ground.sample_own(points, samples);
                if (is_bottomless)
                    for (dio_ground_sample& sample : samples)
                        sample.height = -HUGE_VAL;
            };
            if (has_changed || (obstacles_moved && scatter.field.habitat().clearance))
                scatter.field.forget();
            scatter.field.stream(dio::xz(frame.origin()), landscape);
        }
    }

    void gather(const dio::View& view, bool glass) {
        const Poser poser(host, settings.glow);
        std::optional<Poser> before;
        if (frame->has_past && view->kind == DIO_VIEW_MAIN)
            before.emplace(host, settings.glow, frame->elapsed);
        scatter_copies_.clear();
        for (size_t index = 0; index < scatters_.size(); ++index)
            if (const auto& [role, field] = scatters_[index]; !glass || role.model->has_glass())
                poser.pose_scatter(settings.scatters[index], role, field, view,
                                   before ? &*before : nullptr, scatter_copies_);

        list_.begin(view, settings.detail);
        for (const std::vector<Copy>* copies : {&object_copies_, &scatter_copies_})
            for (const Copy& copy : *copies)
                glass ? list_.add_glass(copy) : list_.add_solid(copy);
    }

    ModelLibrary library_{host};
    std::vector<PlacedObject> objects_;
    std::vector<PlacedScatter> scatters_;
    double spun_until_ = 0;
    std::pair<uint64_t, uint64_t> revisions_;

    std::vector<Copy> object_copies_;  // For this frame.
    std::vector<Copy> scatter_copies_; // For one view.
    dio::Previous<std::vector<Copy>> previous_copies_;
    DrawList list_{host};
    Postures postures_;
    LampList lamps_;
    BodyList bodies_;
    std::vector<dio::Body> obstacles_;
    uint64_t obstacles_digest_ = 0;
    Woods woods_{host};
    Posture camera_posture_;
    std::vector<Copy> lit_copies_;
};

constexpr dio_guide guide_service{sizeof(dio_guide), dio::method<&Models::aim>};
constexpr dio_bodies bodies_service{sizeof(dio_bodies), dio::method<&Models::list_bodies>};
constexpr dio_lamps lamps_service{sizeof(dio_lamps), dio::method<&Models::list_lamps>};

} // namespace
} // namespace models

DIO_PLUGIN(models::Models, "Models, placed one by one or scattered over land and water") {
    // After grass has coloured the ground, and before rain and snow fall on it.
    plugin.hook("surface", "woods.glsl", -5);
    plugin.service(DIO_SERVICE_GUIDE, &models::guide_service);
    plugin.service(DIO_SERVICE_BODIES, &models::bodies_service);
    plugin.service(DIO_SERVICE_LAMPS, &models::lamps_service);
    plugin.pass<&models::Models::spin>("spin", DIO_STAGE_SIMULATE);
    plugin.pass<&models::Models::draw_solid>("solid", DIO_STAGE_OPAQUE,
                                             {.stamp = dio::method<&models::Models::stamp>});
    plugin.pass<&models::Models::draw_glass>(
        "glass", DIO_STAGE_TRANSPARENT, {.views = DIO_VIEW_MAIN | DIO_VIEW_COLOR | DIO_VIEW_GLASS});
}
