package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"strconv"
	"strings"
	"time"
)

// A process is a running worker. The package worker describes how it answers.
type process struct {
	cmd      *exec.Cmd
	requests io.WriteCloser
	replies  *bufio.Reader
	stderr   strings.Builder
}

// A reply is the CPU time of one turn, and its answer.
type reply struct {
	time   time.Duration
	answer string
}

var errTooSlow = errors.New("the turn passed the time limit")

func start(cmd *exec.Cmd) (*process, error) {
	requests, err := cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	replies, err := cmd.StdoutPipe()
	if err != nil {
		return nil, err
	}
	p := &process{cmd: cmd, requests: requests, replies: bufio.NewReader(replies)}
	cmd.Stderr = &p.stderr
	return p, cmd.Start()
}

// turn has the worker run its program once. After an error, the worker has ended.
func (p *process) turn(limit time.Duration) (reply, error) {
	// Neither error matters: a worker that has already ended is found out by the read.
	watchdog := time.AfterFunc(limit, func() { _ = p.cmd.Process.Kill() })
	_, _ = io.WriteString(p.requests, "\n")

	line, err := p.replies.ReadString('\n')
	inTime := watchdog.Stop()
	if !inTime {
		p.stop()
		return reply{}, errTooSlow
	}
	if err != nil {
		p.stop()
		return reply{}, fmt.Errorf("%s: %.2000s", p.cmd.ProcessState, strings.TrimSpace(p.stderr.String()))
	}
	number, answer, _ := strings.Cut(strings.TrimSpace(line), " ")
	nanoseconds, err := strconv.ParseInt(number, 10, 64)
	if err != nil {
		p.stop()
		return reply{}, fmt.Errorf("the worker wrote %q", line)
	}
	return reply{time: time.Duration(nanoseconds), answer: answer}, nil
}

// stop ends the worker's input and waits for it, which lets it finish a profile. It may be called again.
func (p *process) stop() {
	_ = p.requests.Close()
	_ = p.cmd.Wait()
}
