package prim

import (
	"slices"
	"time"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/builtin"
)

// timeFuncs are the functions on Time and Duration.
func timeFuncs() []*Func {
	times := sorts{instant, instant}
	durations := sorts{duration, duration}
	order := func(operator string, fn func(a, b time.Time) bool) *Func {
		return total(operator, times, boolean, Plain2(fn).written("($0.Compare($1) "+operator+" 0)"))
	}
	part := func(name string, fn func(*lift.Frame, lift.Site, time.Time, string) int64) *Func {
		return partial(name, sorts{instant, text}, integer, Method2(fn))
	}
	return slices.Concat(
		[]*Func{
			partial("+", durations, duration, Method2(builtin.AddDuration)),
			partial("-", durations, duration, Method2(builtin.SubtractDuration)),
			partial("-", sorts{duration}, duration, Method1(builtin.NegateDuration)),
			partial("+", sorts{instant, duration}, instant, Method2(builtin.Later)),
			partial("-", sorts{instant, duration}, instant, Method2(builtin.Earlier)),
			partial("-", times, duration, Method2(builtin.Between)),

			order("<", time.Time.Before),
			order("<=", func(a, b time.Time) bool { return !a.After(b) }),
			order(">", time.Time.After),
			order(">=", func(a, b time.Time) bool { return !a.Before(b) }),
			total("min", times, instant, Plain2(builtin.MinTime)),
			total("max", times, instant, Plain2(builtin.MaxTime)),

			ToTime,
			total("formatTime", sorts{instant}, text, Method1(builtin.FormatTime)),
			partial("formatTimeIn", sorts{instant, text}, text, Method2(builtin.FormatTimeIn)),
			partial("fromUnix", sorts{integer, integer}, instant, Method2(builtin.FromUnix)),
			total("unixSeconds", sorts{instant}, integer, Plain1(time.Time.Unix).written("$0.Unix()")),
			partial("fromDate", sorts{integer, integer, integer, text}, instant, Method4(builtin.FromDate)),

			part("yearOf", builtin.YearOf),
			part("monthOf", builtin.MonthOf),
			part("dayOf", builtin.DayOf),
			part("hourOf", builtin.HourOf),
			part("minuteOf", builtin.MinuteOf),
			part("secondOf", builtin.SecondOf),
			part("weekdayOf", builtin.WeekdayOf),
			part("yearDayOf", builtin.YearDayOf),
			part("offsetOf", builtin.OffsetOf),
			total("nanosecondOf", sorts{instant}, integer, Plain1(builtin.NanosecondOf)),

			partial("toDuration", sorts{text}, duration, Method1(builtin.ToDuration)),
			total("formatDuration", sorts{duration}, text, Method1(builtin.FormatDuration)),
			total("nanoseconds", sorts{duration}, integer, Plain1(time.Duration.Nanoseconds).written("$0.Nanoseconds()")),
			FromNanoseconds,
		},
		comparisons[time.Duration](Func{Params: durations}),
		extremes[time.Duration](duration),
	)
}

// The functions that can make any Time and any Duration.
var (
	ToTime          = partial("toTime", sorts{text}, instant, Method1(builtin.ToTime))
	FromNanoseconds = total("fromNanoseconds", sorts{integer}, duration, Plain1(builtin.FromNanoseconds))
)
