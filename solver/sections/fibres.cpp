#include "solver/sections/fibres.h"

namespace diapason {

std::vector<Fibre> cutIntoFibres(const FibreShape& shape, const std::vector<Material>& materials,
                                 const Material& fallback) {
    const auto materialNamed = [&](const std::string& name) {
        const Material* material = findNamed(materials, name);
        return material != nullptr ? material : &fallback;
    };
    std::vector<Fibre> fibres;
    for (const Patch& patch : shape.patches) {
        const Material* material = materialNamed(patch.material);
        const double dy = (patch.y[1] - patch.y[0]) / patch.divisions[0];
        const double dz = (patch.z[1] - patch.z[0]) / patch.divisions[1];
        for (int i = 0; i < patch.divisions[0]; ++i) {
            for (int k = 0; k < patch.divisions[1]; ++k) {
                fibres.push_back({{patch.y[0] + (i + 0.5) * dy, patch.z[0] + (k + 0.5) * dz},
                                  dy * dz,
                                  material});
            }
        }
    }
    for (const Bar& bar : shape.bars) {
        fibres.push_back({toVector(bar.at), bar.area, materialNamed(bar.material)});
    }
    return fibres;
}

} // namespace diapason
