// Timed sketching. When the time is up the canvas is fresh: a new drawing in a film, a new layer in a picture.
export const id = 'gesture-drawing';

const element = (tag, properties, ...children) => {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
};

/** @param {import('ithaca').Ithaca} api */
export function activate(api) {
  async function turnPage(number) {
    try {
      await api.commands.execute('timeline.addDrawing');
    } catch {
      // The layer is not animated.
      await api.commands.execute('layer.set', { visible: false });
      await api.commands.execute('layer.add', { name: `Gesture ${number}` });
    }
  }

  function mount(host) {
    const seconds = element('input', { className: 'input', type: 'number', min: 1, value: 30 });
    const button = element('button', { className: 'button primary', type: 'button' }, 'Start');
    const clock = element('p', { role: 'timer' }, 'Each sketch gets a fresh canvas.');
    let timer;

    function stop() {
      clearInterval(timer);
      timer = undefined;
      button.textContent = 'Start';
    }

    function start() {
      const length = Math.max(1, Number(seconds.value) || 30) * 1000;
      let number = 1;
      let end = Date.now() + length;
      button.textContent = 'Stop';
      timer = setInterval(() => {
        if (Date.now() >= end) {
          end = Date.now() + length;
          turnPage(++number).catch((error) => {
            stop();
            clock.textContent = error.message;
          });
        }
        clock.textContent = `Sketch ${number}: ${Math.ceil((end - Date.now()) / 1000)} s left`;
      }, 100);
    }

    button.onclick = () => (timer ? stop() : start());
    host.append(
      element(
        'div',
        { className: 'column' },
        element('label', { className: 'field' }, element('span', {}, 'Seconds each'), seconds),
        button,
        clock,
      ),
    );
    return stop;
  }

  api.tabs.add({ id: 'gesture-drawing', title: 'Gestures', mount });
}
