#pragma once

// Gathers the Extremes that keep one scale and one legend through an animation.

#include "ui/scene/scene.h"

namespace diapason {

void widen(Extremes& extremes, const Eigen::VectorXd& motion, std::size_t nodes, Contour contour);
void widen(Extremes& extremes, const std::vector<double>& values);

} // namespace diapason
