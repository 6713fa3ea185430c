pub fn open_window(_: crate::cli::Launch) -> Result<(), crate::messages::Message> {
    Ok(())
}
