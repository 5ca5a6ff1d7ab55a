# Collecting samples and training rankers. Nothing else links XGBoost, which would slow every start.
find_path(XGBOOST_INCLUDE_DIR xgboost/c_api.h REQUIRED)
find_library(XGBOOST_LIBRARY xgboost REQUIRED)

sheaf_sources(sources ${CMAKE_CURRENT_SOURCE_DIR})
add_library(sheaf-training STATIC ${sources})
target_include_directories(sheaf-training PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(sheaf-training SYSTEM PRIVATE ${XGBOOST_INCLUDE_DIR})
target_link_libraries(sheaf-training PUBLIC sheaf PRIVATE ${XGBOOST_LIBRARY})
# The time goes to the library and to XGBoost.
target_compile_options(sheaf-training PRIVATE -O1)

target_link_libraries(gsb-train PRIVATE sheaf-training)
target_compile_options(gsb-train PRIVATE -O1)
if(TARGET test-training)
  target_link_libraries(test-training PRIVATE sheaf-training)
endif()

# libsheaf finds the shipped models from its own place, in the build tree as in an installation.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/sheaf)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/models ${PROJECT_BINARY_DIR}/share/sheaf/models SYMBOLIC)
