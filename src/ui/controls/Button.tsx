import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import styles from './Button.module.css';
import { Tip } from './Tip';

interface ButtonProps extends ComponentProps<'button'> {
  readonly icon?: LucideIcon;
  readonly look?: 'quiet' | 'outlined' | 'primary';
  /** Unlike a disabled button, an unavailable one keeps the keyboard's focus. */
  readonly unavailable?: boolean;
}

export function Button({
  icon: Icon,
  look = 'quiet',
  unavailable,
  onClick,
  children,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button
      type="button"
      {...rest}
      className={styles.button}
      data-look={look}
      aria-disabled={unavailable || undefined}
      onClick={unavailable ? undefined : onClick}
    >
      {Icon && <Icon />}
      {children && <span>{children}</span>}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly shortcut?: string;
}

export function IconButton({ label, shortcut, ...rest }: IconButtonProps): ReactElement {
  return (
    <Tip text={label} shortcut={shortcut}>
      <Button aria-label={label} {...rest} />
    </Tip>
  );
}
