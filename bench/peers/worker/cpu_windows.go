package worker

import (
	"syscall"
	"time"
)

// cpuTime returns the user and system time of all the process's threads so far.
func cpuTime() time.Duration {
	process, err := syscall.GetCurrentProcess()
	if err != nil {
		panic(err)
	}
	var created, exited, kernel, user syscall.Filetime
	err = syscall.GetProcessTimes(process, &created, &exited, &kernel, &user)
	if err != nil {
		panic(err)
	}
	return duration(kernel) + duration(user)
}

func duration(t syscall.Filetime) time.Duration {
	ticks := int64(t.HighDateTime)<<32 | int64(t.LowDateTime)
	return time.Duration(ticks) * 100 * time.Nanosecond
}
