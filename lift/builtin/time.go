package builtin

import (
	"regexp"
	"sync"
	"time"

	"github.com/slift-lang/slift/lift"
	"github.com/slift-lang/slift/lift/internal/chrono"
)

// ToTime returns the time that s writes in the form of RFC 3339, or ends the run.
func ToTime(f *lift.Frame, at lift.Site, s string) time.Time {
	f.Work(at, len(s))
	f.Spend(at, calendarCells)
	t, err := chrono.ParseTime(s)
	if err != nil {
		panic(faultf(f, at, "%s %v", quoted(s), err))
	}
	return t
}

// ToDuration returns the duration that s writes as Go does, or ends the run.
func ToDuration(f *lift.Frame, at lift.Site, s string) time.Duration {
	f.Work(at, len(s))
	d, err := chrono.ParseDuration(s)
	if err != nil {
		panic(faultf(f, at, "%s %v", quoted(s), err))
	}
	return d
}

// calendarCells is the effort of going between a time and its date.
const calendarCells = 8

// FormatTime writes t in UTC, in the form of RFC 3339.
func FormatTime(f *lift.Frame, at lift.Site, t time.Time) string {
	f.Spend(at, calendarCells)
	return made(f, at, chrono.FormatTime(t))
}

// FormatTimeIn writes t with the offset of a zone.
func FormatTimeIn(f *lift.Frame, at lift.Site, t time.Time, zone string) string {
	// RFC 3339 has no seconds in an offset, as the local mean times of old have.
	offset := int(OffsetOf(f, at, t, zone)) / 60 * 60
	return made(f, at, t.In(time.FixedZone("", offset)).Format(time.RFC3339Nano))
}

// FormatDuration writes d as Go does.
func FormatDuration(f *lift.Frame, at lift.Site, d time.Duration) string {
	return made(f, at, d.String())
}

const outOfYears = "the time is outside the years 1 to 9999"

// inRange returns t in UTC, or ends the run if it is no Time.
func inRange(f *lift.Frame, at lift.Site, t time.Time) time.Time {
	if !chrono.InRange(t) {
		panic(f.Fault(at, outOfYears))
	}
	return t.UTC()
}

// FromUnix returns the time that is so many seconds and nanoseconds after the start of 1970.
func FromUnix(f *lift.Frame, at lift.Site, seconds, nanoseconds int64) time.Time {
	// Far beyond the range, the sum could wrap around into it.
	if seconds < -1<<62 || seconds > 1<<62 {
		panic(f.Fault(at, outOfYears))
	}
	return inRange(f, at, time.Unix(seconds, nanoseconds))
}

// FromDate returns the start of a day in a zone. A month or a day that is out of range carries over.
func FromDate(f *lift.Frame, at lift.Site, year, month, day int64, zone string) time.Time {
	const most = 1 << 24
	if min(year, month, day) < -most || max(year, month, day) > most {
		panic(f.Fault(at, outOfYears))
	}
	return inRange(f, at, time.Date(int(year), time.Month(month), int(day), 0, 0, 0, 0, location(f, at, zone)))
}

// Later returns t + d.
func Later(f *lift.Frame, at lift.Site, t time.Time, d time.Duration) time.Time {
	return inRange(f, at, t.Add(d))
}

// Earlier returns t - d.
func Earlier(f *lift.Frame, at lift.Site, t time.Time, d time.Duration) time.Time {
	// The least duration has no negation.
	half := d / 2
	return inRange(f, at, t.Add(-half).Add(half-d))
}

const outOfDurations = "the duration is longer than the limit of 292 years"

// Between returns a - b.
func Between(f *lift.Frame, at lift.Site, a, b time.Time) time.Duration {
	d := a.Sub(b)
	if !b.Add(d).Equal(a) {
		panic(f.Fault(at, outOfDurations))
	}
	return d
}

// AddDuration returns a + b.
func AddDuration(f *lift.Frame, at lift.Site, a, b time.Duration) time.Duration {
	return duration(f, at, AttemptAdd(int64(a), int64(b)))
}

// SubtractDuration returns a - b.
func SubtractDuration(f *lift.Frame, at lift.Site, a, b time.Duration) time.Duration {
	return duration(f, at, AttemptSubtract(int64(a), int64(b)))
}

// NegateDuration returns -d.
func NegateDuration(f *lift.Frame, at lift.Site, d time.Duration) time.Duration {
	return SubtractDuration(f, at, 0, d)
}

// duration returns the result of an attempt to work out some nanoseconds, or ends the run if it has none.
func duration(f *lift.Frame, at lift.Site, nanoseconds lift.Term) time.Duration {
	if nanoseconds.IsZero() {
		panic(f.Fault(at, outOfDurations))
	}
	return time.Duration(nanoseconds.Int())
}

// MinTime returns the earlier of a and b.
func MinTime(a, b time.Time) time.Time {
	if b.Before(a) {
		return b
	}
	return a
}

// MaxTime returns the later of a and b.
func MaxTime(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}

// FromNanoseconds returns the duration of so many nanoseconds.
func FromNanoseconds(n int64) time.Duration { return time.Duration(n) }

// NanosecondOf returns how far t is into its second.
func NanosecondOf(t time.Time) int64 { return int64(t.Nanosecond()) }

// YearOf returns the year of t in a zone.
func YearOf(f *lift.Frame, at lift.Site, t time.Time, zone string) int64 {
	return int64(t.In(location(f, at, zone)).Year())
}

// MonthOf returns the month of t in a zone, from 1.
func MonthOf(f *lift.Frame, at lift.Site, t time.Time, zone string) int64 {
	return int64(t.In(location(f, at, zone)).Month())
}

// DayOf returns the day of the month of t in a zone, from 1.
func DayOf(f *lift.Frame, at lift.Site, t time.Time, zone string) int64 {
	return int64(t.In(location(f, at, zone)).Day())
}

// HourOf returns the hour of t in a zone.
func HourOf(f *lift.Frame, at lift.Site, t time.Time, zone string) int64 {
	return int64(t.In(location(f, at, zone)).Hour())
}

// MinuteOf returns the minute of t in a zone.
func MinuteOf(f *lift.Frame, at lift.Site, t time.Time, zone string) int64 {
	return int64(t.In(location(f, at, zone)).Minute())
}

// SecondOf returns the second of t in a zone.
func SecondOf(f *lift.Frame, at lift.Site, t time.Time, zone string) int64 {
	return int64(t.In(location(f, at, zone)).Second())
}

// WeekdayOf returns the day of the week of t in a zone, from 0 for Sunday.
func WeekdayOf(f *lift.Frame, at lift.Site, t time.Time, zone string) int64 {
	return int64(t.In(location(f, at, zone)).Weekday())
}

// YearDayOf returns the day of the year of t in a zone, from 1.
func YearDayOf(f *lift.Frame, at lift.Site, t time.Time, zone string) int64 {
	return int64(t.In(location(f, at, zone)).YearDay())
}

// OffsetOf returns how many seconds a zone is ahead of UTC at t.
func OffsetOf(f *lift.Frame, at lift.Site, t time.Time, zone string) int64 {
	_, offset := t.In(location(f, at, zone)).Zone()
	return int64(offset)
}

const (
	// zoneBytes is about the memory of a zone with all its changes of offset.
	zoneBytes = 4 << 10
	// zoneCells is the effort of reading a zone from a file.
	zoneCells = 1 << 12
)

// zoneName matches the names of the IANA database, which are capitalised. Package time takes a name
// for the path of a file, and what else lies there, such as localtime, differs between machines.
var zoneName = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^[A-Z][\w+-]{0,30}(/[A-Z][\w+-]{0,30}){0,2}$`)
})

// location returns the zone of a name or an offset, or ends the run if there is none.
func location(f *lift.Frame, at lift.Site, zone string) *time.Location {
	f.Spend(at, calendarCells)
	if zone == "UTC" {
		return time.UTC
	}
	f.Work(at, len(zone))
	key := lift.MemoKey{Kind: "zone", Text: zone}
	found, known := f.Memo(key).(*time.Location)
	if known {
		return found
	}
	f.Spend(at, zoneCells)
	found = loadZone(zone)
	if found == nil {
		panic(faultf(f, at, "there is no time zone %s; write one like UTC, Europe/Paris or +05:30", quoted(zone)))
	}
	f.Memoize(key, found, zoneBytes)
	return found
}

func loadZone(zone string) *time.Location {
	offset, isOffset := chrono.ParseOffset(zone)
	if isOffset {
		return time.FixedZone("", offset)
	}
	if zone == "Local" || !zoneName().MatchString(zone) {
		return nil
	}
	found, err := time.LoadLocation(zone)
	if err != nil {
		return nil
	}
	return found
}
