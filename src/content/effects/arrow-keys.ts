/** Arrow, Home and End keys on a group of controls call `go` with the position that they lead to. */
export function onArrowKeys(controls: readonly HTMLElement[], axis: 'row' | 'column', go: (to: number) => void): void {
  controls.forEach((control, at) => {
    control.addEventListener('keydown', (event) => {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const forward = getComputedStyle(control).direction === 'rtl' ? -1 : 1;
      const targets: Record<string, number> = {
        Home: 0,
        End: -1,
        ...(axis === 'row'
          ? { ArrowRight: at + forward, ArrowLeft: at - forward }
          : { ArrowDown: at + 1, ArrowUp: at - 1 }),
      };
      const to = targets[event.key];
      if (to === undefined) return;
      event.preventDefault();
      go((to + controls.length) % controls.length);
    });
  });
}
