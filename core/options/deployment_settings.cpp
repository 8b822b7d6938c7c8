#include "core/options/project_settings.h"

namespace scorewright {

const Settings<Deployment>& deployment_settings() {
  using Kind = Parameter::Kind;
  static const auto sql =
      Settings<SqlOptions>()
          .add(&SqlOptions::dialect,
               {.name = "dialect",
                .kind = Kind::Choice,
                .title = Text::tr("Dialect"),
                .help = Text::tr("The database that will run the query."),
                .choices = choices_of<Dialect>({Text::verbatim("SQLite"), Text::verbatim("PostgreSQL"),
                                                Text::verbatim("SQL Server"), Text::verbatim("Oracle"),
                                                Text::verbatim("Spark SQL")})})
          .add(&SqlOptions::table, {.name = "table",
                                    .kind = Kind::Word,
                                    .title = Text::tr("Table"),
                                    .help = Text::tr("The table that the query reads, such as loans or risk.loans.")})
          .add(&SqlOptions::keep, {.name = "keep",
                                   .kind = Kind::Words,
                                   .title = Text::tr("Columns to keep"),
                                   .help = Text::tr("The table's columns that the query returns. By default, all.")})
          .add(&SqlOptions::period,
               {.name = "period",
                .kind = Kind::Word,
                .title = Text::tr("Period"),
                .help = Text::tr("The column by which the monitoring query counts. By default, the project's date.")});
  static const auto settings =
      Settings<Deployment>()
          .add(&Deployment::sql, sql)
          .add(&Deployment::prefix, {.name = "prefix",
                                     .kind = Kind::Word,
                                     .title = Text::tr("Prefix"),
                                     .help = Text::tr("Every name in the C header begins with this.")});
  return settings;
}

}  // namespace scorewright
