package main

func Example() {
	main()
	// Output:
	// claim of 80
	//   expenses.flow:2:9: approves: paused
	//   paid
	// claim of 5000
	//   expenses.flow:2:9: approves: paused
	//   expenses.flow:3:26: approves: paused
	//   refused
}
