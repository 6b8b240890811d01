format: 1
timeout: 900
