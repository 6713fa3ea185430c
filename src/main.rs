fn main() -> std::process::ExitCode {
    slanglab::main()
}
