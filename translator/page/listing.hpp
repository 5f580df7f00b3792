// All that a page shows of one translation, as the JSON that assets/listing.js describes.
#pragma once

#include "analysis/facts.hpp"
#include "cpp/tree.hpp"
#include "page/algol_text.hpp"
#include "print/text.hpp"

namespace a60tocpp::page {

std::string listing_of(const AlgolText& algol, const Facts& facts, cpp::Output& output,
                       const std::vector<print::Text>& texts, const Diagnostics& diagnostics);

/// After an error the listing holds only the sources, and `notes_of` gives the diagnostics
/// separately.
std::string listing_of(const AlgolText& algol);
std::string notes_of(const Diagnostics& diagnostics, const Sources& sources);

}  // namespace a60tocpp::page
