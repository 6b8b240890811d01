/* What a file needs done at boot. Only the files that an image links cost it anything. */
#ifndef CAD_KERNEL_BOOT_STEP_H
#define CAD_KERNEL_BOOT_STEP_H

typedef void (*cad_boot_step)(void);

/* Steps run in no particular order, with the lock held, once the workspace is there. */
#define CAD_BOOT_STEP __attribute__((__used__, __section__("cad_boot_steps")))

#endif
