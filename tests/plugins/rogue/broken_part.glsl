// The test expects the fault on line 3.
float part() {
    return undeclared;
}
