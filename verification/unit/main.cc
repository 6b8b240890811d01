#include <gtest/gtest.h>

#include "model/hosted.h"

int hosted_main(int argc, char **argv)
{
    testing::InitGoogleTest(&argc, argv);
    return RUN_ALL_TESTS();
}
