find_package(Boost 1.74 CONFIG REQUIRED)
find_package(Eigen3 3.4 CONFIG REQUIRED)
find_package(EXPAT REQUIRED)
find_package(FastFloat CONFIG REQUIRED)
find_package(fmt CONFIG REQUIRED)
find_package(ICU REQUIRED COMPONENTS uc i18n)
find_package(nlohmann_json CONFIG REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(TBB CONFIG REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(CORE_MODULES REQUIRED IMPORTED_TARGET freexl libhwy libhwy-contrib libzip uchardet xlsxwriter)
find_library(READSTAT readstat REQUIRED)

add_library(core_dependencies INTERFACE)
target_link_libraries(core_dependencies INTERFACE
  Boost::headers Eigen3::Eigen FastFloat::fast_float fmt::fmt ICU::uc ICU::i18n nlohmann_json::nlohmann_json
  OpenSSL::Crypto TBB::tbb EXPAT::EXPAT ZLIB::ZLIB ${READSTAT} PkgConfig::CORE_MODULES)

# The folders that compute are fully optimised. Those that only describe, declare and print are not.
set(describing_folders "/core/(results|describe|options|analyses|report|deploy|workflows)/")
file(GLOB_RECURSE computing CONFIGURE_DEPENDS *.cpp)
set(describing ${computing})
list(FILTER describing INCLUDE REGEX ${describing_folders})
list(FILTER computing EXCLUDE REGEX ${describing_folders})

add_library(core_describing OBJECT ${describing})
target_include_directories(core_describing PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(core_describing PRIVATE core_dependencies)
optimise_for_build_time(core_describing -Og)
compile_by_folder(core_describing 2 ${describing})

add_library(scorewright_core STATIC ${computing} $<TARGET_OBJECTS:core_describing>)
target_compile_features(scorewright_core PUBLIC cxx_std_20)
target_include_directories(scorewright_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(scorewright_core PRIVATE core_dependencies)
compile_by_folder(scorewright_core 3 ${computing})

foreach(target core_describing scorewright_core)
  target_precompile_headers(${target} PRIVATE
    <algorithm> <cmath> <functional> <map> <memory> <numeric> <optional> <set> <span> <stop_token> <string> <vector>)
endforeach()
set_source_files_properties(base/version.cpp PROPERTIES
  COMPILE_DEFINITIONS SCOREWRIGHT_VERSION="${PROJECT_VERSION}" SKIP_PRECOMPILE_HEADERS ON)
# Highway includes these once for each instruction set.
set_source_files_properties(io/text/plain_records.cpp stats/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
