#include "trama/error.h"

#include <gtest/gtest.h>

namespace trama {

TEST(Message, NamesTheFileAndLineBeforeTheCause) {
  const Error error(message("\"%1\" is not a number", "2,l").in("lake.csv", 14));
  EXPECT_STREQ(error.what(), "lake.csv, line 14: \"2,l\" is not a number");
}

TEST(Message, FillsATranslationInAnyOrderAndLeavesArgumentsAlone) {
  const Message text = message("%1 at %2 is %3%", "%2", Point{7, 3.5}, 5);
  EXPECT_EQ(text.fill("%3% en %2: %1"), "5% en (7, 3.5): %2");
}

}  // namespace trama
