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

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
if(SCOREWRIGHT_FUZZ)
  # No parser uses these, and they are slow to instrument.
  list(FILTER sources EXCLUDE REGEX "/(analyses|describe|results)/")
endif()
add_library(scorewright_core STATIC ${sources})
target_compile_features(scorewright_core PUBLIC cxx_std_20)
target_include_directories(scorewright_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(scorewright_core
  PUBLIC Boost::headers
  PRIVATE Eigen3::Eigen FastFloat::fast_float fmt::fmt ICU::uc ICU::i18n nlohmann_json::nlohmann_json OpenSSL::Crypto TBB::tbb
          EXPAT::EXPAT ZLIB::ZLIB ${READSTAT} PkgConfig::CORE_MODULES)
target_precompile_headers(scorewright_core PRIVATE
  <algorithm> <cmath> <functional> <map> <memory> <numeric> <optional> <set> <span> <stop_token> <string> <vector>)
set_source_files_properties(base/version.cpp PROPERTIES
  COMPILE_DEFINITIONS SCOREWRIGHT_VERSION="${PROJECT_VERSION}" SKIP_PRECOMPILE_HEADERS ON)
