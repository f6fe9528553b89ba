import { type Briefing, help } from '@/engine/kernels/crew';

addEventListener('message', ({ data }: MessageEvent<Briefing>) => help(data));
