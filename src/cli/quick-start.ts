import { readShipped } from '../store/shipped-files.ts';
import { COLUMNS, type Connect, type Screen } from '../terminal/protocol.ts';

/** The warning screen straight from its picture: it has no fields, and so needs neither the host nor the dictionary. */
function warningScreen(): Screen {
  const [picture = '', directives = ''] = readShipped('screens/signon/warning.screen').split('\n---\n');
  const headings = [...directives.matchAll(/^@bright (.*)/gm)].map(([, text = '']) => text);
  const fields = picture.split('\n').map((row, index) => {
    const bright = headings.some((heading) => row.includes(heading));
    const text = row.slice(1).replaceAll('#', '');
    return {
      address: index * COLUMNS + 1,
      text,
      protected: true,
      bright,
      color: bright ? 'white' : 'turquoise',
    } as const;
  });
  return { erase: true, fields, cursor: 1 };
}

/** Shows the first screen at once, and loads the host while it is being read. A key pressed meanwhile waits its turn. */
export const quickStart =
  (load: () => Promise<Connect>): Connect =>
  (display) => {
    display.write(warningScreen());
    let writes = 0;
    // The host's own first write is that same screen, and would unlock a keyboard that is waiting for an answer.
    const write = (screen: Screen): void => (writes++ > 0 ? display.write(screen) : undefined);
    const host = load().then((connect) => connect({ write, disconnect: (reason) => display.disconnect(reason) }));
    return {
      receive: async (reply) => (await host).receive(reply),
      close: () => void host.then((loaded) => loaded.close()),
    };
  };
