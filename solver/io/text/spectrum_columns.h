#pragma once

// Response spectra that are tabulated against the period, as most codes give them.

#include "solver/io/text/number_columns.h"

namespace diapason {

enum class Periods { No, Perhaps, Yes };

/// Whether `first` holds periods, by the two headers and by whether the function is already known
/// to be a spectrum. `T [s]` alone could as well be a time, and a line above the table that speaks
/// of periods leaves a doubt unless the column is named as something else.
Periods holdsPeriods(const NumberColumn& first, const NumberColumn& values, bool isSpectrum);

/// Refuses a spectrum of displacements or of velocities. `isSpectrum` is what is known apart from
/// the headers. Throws ColumnsError.
void checkAccelerations(const NumberColumn& first, const NumberColumn& values, bool isSpectrum);

/// The values against frequencies in Hz, ascending, with points added that keep the lines between
/// them straight in period to 0.5 %. A period of 0 is put at 1000 Hz, or at 100 times the next
/// frequency if that is more. Throws ColumnsError.
Points spectrumFromPeriods(const NumberColumn& periods, const NumberColumn& values);

} // namespace diapason
