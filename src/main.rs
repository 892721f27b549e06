// Windows would open a console beside the window. The subcommands print to the one that started them.
#![cfg_attr(feature = "gui", windows_subsystem = "windows")]

// Scores are made and freed in many threads, and the system's allocator keeps much of that memory apart.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    framewright::run()
}
