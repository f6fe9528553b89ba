/** Runs in the page: makes a 1920 × 1080 film of different line drawings over a painted background. */
export async function drawFilm({ layers, frames }) {
  const { commands, document } = ithaca;
  let seed = 1;
  const random = (most) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * most;

  await commands.execute('file.new', { width: 1920, height: 1080, animated: true });
  const [background, first] = document.info().layers;
  await commands.execute('layer.select', { id: background.id });
  document.draw('Sky', (context) => {
    const stops = [
      { offset: 0, color: '#bcd8f5' },
      { offset: 1, color: '#f7ecd4' },
    ];
    context.fillStyle = { kind: 'linear', from: { x: 0, y: 0 }, to: { x: 300, y: 1080 }, stops };
    context.fillRect(0, 0, 1920, 1080);
  });
  await commands.execute('layer.select', { id: first.id });

  for (let layer = 0; layer < layers; layer++) {
    await commands.execute('timeline.goTo', { frame: 0 });
    if (layer > 0) await commands.execute('layer.add');
    for (let frame = 0; frame < frames; frame++) {
      if (frame > 0) await commands.execute('timeline.addDrawing');
      // A figure of about 560 × 800 px, in a dozen curves.
      const point = () => `${60 + (layer % 3) * 620 + random(560)} ${140 + random(800)}`;
      const path = Array.from({ length: 12 }, () => `M${point()}Q${point()} ${point()}`).join('');
      document.draw('Lines', (context) =>
        Object.assign(context, { strokeWidth: 4, strokeCap: 'round' }).strokePath(path),
      );
    }
  }
  await commands.execute('timeline.goTo', { frame: 0 });
  await commands.execute('edit.clearHistory');
  await ithaca.memory.compact();
  await ithaca.idle();
}

export async function openApp(page) {
  await page.waitForFunction(() => window.ithaca);
}

/** Main-thread milliseconds that `work` keeps the page busy for. */
export async function busyDuring(page, work) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const before = await busy();
  const result = await work();
  return { result, busy: ((await busy()) - before) * 1000 };
}
