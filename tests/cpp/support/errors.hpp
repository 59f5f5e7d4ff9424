#pragma once

#include <gtest/gtest.h>

#include "tardy/model/error.hpp"

namespace tardy::testing {

/// Expects `action` to throw an Error with this code, and with `phrase` in its message.
template <class Action>
void expect_error(ErrorCode code, const std::string& phrase, const Action& action) {
  try {
    action();
    ADD_FAILURE() << "Nothing was thrown. Expected: " << phrase;
  } catch (const Error& error) {
    EXPECT_EQ(error.code(), code) << error.what();
    EXPECT_NE(std::string(error.what()).find(phrase), std::string::npos) << error.what();
  }
}

}  // namespace tardy::testing
