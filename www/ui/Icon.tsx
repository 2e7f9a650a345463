const PATHS = {
  play: "M4 2l10 6-10 6z",
  pause: "M3 2h4v12H3zm6 0h4v12H9z",
  forward: "M3 3l8 5-8 5zm8 0h2v10h-2z",
  back: "M13 3L5 8l8 5zM3 3h2v10H3z",
  restart: "M8 2a6 6 0 1 1-5.9 7h2.05A4 4 0 1 0 5.2 5.2L7 7H1.5V1.5l2.3 2.3A6 6 0 0 1 8 2z",
  globe:
    "M8 1a7 7 0 1 0 0 14A7 7 0 0 0 8 1zM2.2 8.6h2.6c.1 1.8.5 3.4 1.2 4.9A5.9 5.9 0 0 1 2.2 8.6zm0-1.2A5.9 5.9 0 0 1 6 2.5C5.3 4 4.9 5.6 4.8 7.4zM6 8.6h4c-.1 2.2-.8 4-2 5.2-1.2-1.2-1.9-3-2-5.2zm0-1.2c.1-2.2.8-4 2-5.2 1.2 1.2 1.9 3 2 5.2zm5.2 1.2h2.6a5.9 5.9 0 0 1-3.8 4.9c.7-1.5 1.1-3.1 1.2-4.9zm0-1.2C11.1 5.6 10.7 4 10 2.5a5.9 5.9 0 0 1 3.8 4.9z",
  tools: "M2 3h12v1.7H2zm0 4.2h12v1.7H2zm0 4.2h12v1.7H2z",
};

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }) => (
  <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
    <path fill-rule="evenodd" d={PATHS[name]} />
  </svg>
);
