import type { ComponentProps } from 'react';
import './ramp.css';

/** Shows a CSS image, such as a gradient, over checkers that reveal where it is transparent. */
export function Ramp({ image, ...rest }: { image: string } & ComponentProps<'span'>) {
  return (
    <span className="ramp checkered" {...rest}>
      <span style={{ backgroundImage: image }} />
    </span>
  );
}
