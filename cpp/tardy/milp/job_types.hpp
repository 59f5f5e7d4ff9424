/// Jobs that a model treats alike, so that one variable can count them.
#pragma once

#include <initializer_list>
#include <string_view>
#include <vector>

#include "tardy/model/tasks.hpp"

namespace tardy::milp {

using Field = std::int64_t Job::*;

/// The fields that define the type hold for every member, and `count` is the total.
struct JobType : Job {
  std::vector<Task> members;  ///< Those most worth making early come first.
};

/// Which jobs of a type are made early first.
struct Preference {
  Field field = &Job::p;
  int direction = 1;             ///< 1 for the least values, -1 for the greatest.
  std::string_view phrase = {};  ///< Such as "the heaviest". Empty if the members are all alike.
};

inline constexpr Preference kHeaviest{&Job::w, -1, "the heaviest"};

struct JobTypes {
  std::vector<Field> fields;
  Preference preference;
  std::vector<JobType> list;

  int size() const noexcept { return static_cast<int>(list.size()); }
  const JobType& operator[](int type) const noexcept { return list[type]; }

  /// Whether the next type, if there is one, has another due date.
  bool ends_due_date(int type) const noexcept {
    return type + 1 == size() || list[type + 1].d != list[type].d;
  }
};

/// Groups the tasks that agree in `fields`, and sorts the types by those fields in turn.
JobTypes job_types(std::vector<Task> tasks, std::initializer_list<Field> fields,
                   const Preference& preference = {});

/// The distinct values of one field, rising.
std::vector<Time> distinct(std::span<const Task> tasks, Field field);

/// The distinct release dates and due dates together, rising, with `shift` added to each due date.
std::vector<Time> all_dates(std::span<const Task> tasks, Time shift = 0);

/// Sorts the values and removes repeats.
std::vector<Time> sorted_distinct(std::span<const Time> values);

/// How many of the rising `dates` are before `date`.
int place_of(Time date, std::span<const Time> dates) noexcept;

/// Hands out the copies of each type in order of preference.
class Stock {
 public:
  explicit Stock(const JobTypes& types) : types_(types), places_(types.list.size()) {}

  /// Appends the next `count` copies of the type, which must have that many left.
  void take(int type, Count count, std::vector<Task>& out);

 private:
  struct Place {
    int member = 0;
    Count used = 0;
  };

  const JobTypes& types_;
  std::vector<Place> places_;
};

/// The first `early[t]` copies of each type t, on one machine in due-date order.
Schedule by_due_date(const JobTypes& types, std::span<const Count> early);

}  // namespace tardy::milp
