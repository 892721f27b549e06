fn main() -> std::process::ExitCode {
    framewright::run()
}
