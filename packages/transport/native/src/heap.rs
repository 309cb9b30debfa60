//! JavaScript frees large messages in bursts. glibc would hand that memory back to the kernel each time,
//! and the next messages would fault it in page by page.

/// From the first call on, the process keeps up to 128 MiB of freed memory at the top of each heap.
pub fn keep_freed_memory() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        static ONCE: std::sync::Once = std::sync::Once::new();
        ONCE.call_once(|| {
            if std::env::var_os("MALLOC_TRIM_THRESHOLD_").is_none() {
                // SAFETY: `mallopt` takes no pointers, and only changes the allocator's thresholds.
                unsafe {
                    libc::mallopt(libc::M_MMAP_THRESHOLD, 32 << 20);
                    libc::mallopt(libc::M_TRIM_THRESHOLD, 128 << 20);
                }
            }
        });
    }
}
