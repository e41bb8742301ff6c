//go:build unix

package worker

import (
	"syscall"
	"time"
)

// cpuTime returns the user and system time of all the process's threads so far.
func cpuTime() time.Duration {
	var usage syscall.Rusage
	err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
	if err != nil {
		panic(err)
	}
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}
