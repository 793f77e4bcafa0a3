fn main() -> std::process::ExitCode {
    pivoteur::run_command_line()
}
