import { VitePWA } from 'vite-plugin-pwa';
import { CONTENT_POLICY } from './headers.js';

const DARK_PANEL = '#242528';

/** What the installed app offers to open. Videos, SVG and models are left to the programs that are made for them. */
export const FILE_TYPES = {
  'application/x-ithaca': ['.ithaca'],
  'image/png': ['.png', '.apng'],
  'image/jpeg': ['.jpg', '.jpeg', '.jfif'],
  'image/gif': ['.gif'],
  'image/webp': ['.webp'],
  'image/avif': ['.avif'],
  'image/tiff': ['.tif', '.tiff'],
  'image/bmp': ['.bmp', '.dib'],
  'image/qoi': ['.qoi'],
  'image/x-tga': ['.tga'],
  'image/vnd.adobe.photoshop': ['.psd', '.psb'],
  'image/openraster': ['.ora'],
  'application/x-krita': ['.kra', '.krz'],
  'image/x-aseprite': ['.aseprite', '.ase'],
};

const contentPolicyTag = {
  name: 'ithaca-content-policy',
  // The development server needs inline scripts.
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}" />`,
    ),
};

/** Makes the build an installable app that works offline: its manifest, its service worker and its content policy. */
export const webApp = (description) => [
  contentPolicyTag,
  VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/io/offline',
    filename: 'service-worker.ts',
    injectRegister: false,
    includeManifestIcons: false,
    injectManifest: {
      maximumFileSizeToCacheInBytes: 2 ** 25,
      globPatterns: ['**/*'],
      globIgnores: ['*.webmanifest'],
      rollupFormat: 'iife',
    },
    manifest: {
      name: 'Ithaca',
      short_name: 'Ithaca',
      description,
      theme_color: DARK_PANEL,
      background_color: DARK_PANEL,
      icons: [
        { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
        { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
        { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
      ],
      file_handlers: [{ action: './', accept: FILE_TYPES }],
      // Without this, opening a file would load the page again in the window that is being worked in.
      launch_handler: { client_mode: 'focus-existing' },
    },
  }),
];
