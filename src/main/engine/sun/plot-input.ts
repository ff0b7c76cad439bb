// What a plot shows, and how.
import type { CoordinateSystem, Heliographic } from './heliographic.ts';

export interface PlotBody extends Heliographic {
  readonly body: string;
  readonly vsw: number;
  /** Light time from Earth, as text. */
  readonly delay: string | null;
}

export interface PlotData {
  readonly title: string;
  readonly coordSys: CoordinateSystem;
  readonly earth: Heliographic;
  readonly bodies: readonly PlotBody[];
  readonly reference: { readonly longitude: number; readonly latitude: number } | undefined;
  readonly diffRot: boolean;
}

export const DASHES = { solid: undefined, dashed: '6 4', dotted: '1.5 3.5', dashdot: '7 3 1.5 3' };

export interface PlotOptions {
  readonly plotSpirals: boolean;
  readonly plotSunBodyLine: boolean;
  readonly delayLines: boolean;
  readonly referenceVsw: number;
  readonly markers: 'none' | 'numbers' | 'letters';
  readonly longOffset: number;
  readonly longSector?: readonly number[];
  readonly longSectorVsw?: readonly number[];
  readonly longSectorColor: string;
  readonly longSectorAlpha: number;
  readonly backgroundSpirals?: {
    readonly count: number;
    readonly vsw: number;
    readonly style: keyof typeof DASHES;
    readonly color: string;
    readonly alpha: number;
  };
  readonly transparent: boolean;
  readonly theme: 'light' | 'dark';
  readonly radialScale: 'linear' | 'sqrt';
  readonly width: number;
  readonly height: number;
}
