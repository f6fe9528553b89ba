import { findLayer } from '@/engine/document/layers';
import { focusedCel } from '@/engine/document/timeline/cel-selection';
import { type Feature, until } from '@/shell/editor';
import { Dialog } from '@/ui/Dialog';
import { onFirstUse } from '@/ui/on-first-use';
import type { Workspace } from '../../painter/workspace';
import { ANIMATION_MENU } from '../../texture/animate';
import { TIMELINE_MENU } from '../drawings/drawing-commands';
import type { Player } from '../playback/player';
import { CLEAR_PINS, SET_ONION, TOGGLE_ONION, TOGGLE_PIN } from './onion-commands';
import { NO_CHOICES, type OnionSkins } from './onion-skins';

export const OnionSettingsForm = onFirstUse(
  async () => (await import('./OnionSettingsForm')).OnionSettingsForm,
);

export function onionFeature(
  { canvas, session, toolkit }: Workspace,
  onion: OnionSkins,
  player: Player,
): Feature {
  const { choices, settings } = onion;
  const currentDrawing = () => focusedCel(session.document, session.getState())?.drawing;
  const isCurrentPinned = (): boolean => onion.isPinned(session.getState().layerId, currentDrawing() ?? -1);

  function togglePin(): void {
    const pin = { layerId: session.getState().layerId, drawing: currentDrawing()! };
    const others = choices
      .getState()
      .pins.filter(({ layerId, drawing }) => layerId !== pin.layerId || drawing !== pin.drawing);
    choices.setState({ pins: isCurrentPinned() ? others : [...others, pin] });
  }

  return {
    start(signal) {
      canvas.underlay = (layer) => (player.isPlaying ? [] : onion.under(layer));
      until(
        signal,
        ...[settings, choices, player.state].map((store) => store.subscribe(() => canvas.refresh())),
        session.subscribe(
          (state, previous) => state.opened !== previous.opened && choices.setState(NO_CHOICES),
        ),
        () => (canvas.underlay = undefined),
      );
    },

    bindShortcuts(scope) {
      scope.bind(TOGGLE_ONION, {
        run: () => settings.setState(({ enabled }) => ({ enabled: !enabled })),
        checked: () => settings.getState().enabled,
      });
      scope.bind(SET_ONION, {
        run({ layers, ...changes }) {
          if (layers)
            choices.setState({
              layerIds: layers.map((id) => findLayer(session.document.layers, id).layer.id),
            });
          settings.setState(
            Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
          );
        },
        ask: () =>
          toolkit.dialogs.show((close) => (
            <Dialog title="Onion Skin" width={320} onClose={close}>
              <OnionSettingsForm onion={onion} session={session} />
            </Dialog>
          )),
      });
      scope.bind(TOGGLE_PIN, {
        run: togglePin,
        checked: isCurrentPinned,
        whyDisabled: () =>
          currentDrawing() === undefined
            ? 'There is no drawing of an animated layer on this frame.'
            : undefined,
      });
      scope.bind(CLEAR_PINS, {
        run: () => choices.setState({ pins: [] }),
        whyDisabled: () => (choices.getState().pins.length > 0 ? undefined : 'No drawing is pinned.'),
      });
    },

    extendMenu(menus) {
      menus.addCommands(ANIMATION_MENU, 'onion', [TOGGLE_ONION, SET_ONION, TOGGLE_PIN, CLEAR_PINS]);
      menus.addCommands(TIMELINE_MENU, 'options', [TOGGLE_PIN]);
    },
  };
}
