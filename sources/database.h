#pragma once

#include <string>
#include <vector>

#include "core/base/job.h"

// Read-only access to databases through Qt SQL. An address is the path of an SQLite file,
// `postgresql://USER@HOST:PORT/DATABASE`, or `odbc:` and a data source's name or connection string.
namespace scorewright {

bool is_database(const std::string& address);

/// Throws a `UsageError` if the address holds a password, which would then be saved with the project.
void check_address(const std::string& address);
/// Keeps a password for one address until the program ends. Without one, SCOREWRIGHT_DB_PASSWORD is used.
void remember_password(const std::string& address, const std::string& password);

/// The rows of a table or of one SELECT, as CSV with a header. A database with a single table needs no query.
/// Throws an `InputError` with the database's own message.
std::string query_database(const std::string& address, const std::string& query, const Job& job = {});

}  // namespace scorewright
