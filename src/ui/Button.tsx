import type { ComponentProps } from 'react';
import { Icon, type IconSource } from './Icon';
import { Tooltip, type TooltipProps } from './Tooltip';

interface ButtonProps extends ComponentProps<'button'> {
  icon?: IconSource;
  variant?: 'primary' | 'quiet';
}

export function Button({ icon, variant, className = '', children, ...rest }: ButtonProps) {
  return (
    <button type="button" className={`button ${variant ?? ''} ${className}`} {...rest}>
      {icon && <Icon source={icon} />}
      {children}
    </button>
  );
}

type IconButtonProps = ButtonProps & Omit<TooltipProps, 'children'> & { icon: IconSource };

export function IconButton({ label, shortcut, detail, side, className = '', ...rest }: IconButtonProps) {
  return (
    <Tooltip label={label} shortcut={shortcut} detail={detail} side={side}>
      <Button variant="quiet" className={`icon-only ${className}`} aria-label={label} {...rest} />
    </Tooltip>
  );
}
