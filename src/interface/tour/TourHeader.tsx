import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { State } from '../../state/store/state';
import { Button } from '../common/controls';
import { Picker } from '../common/Menu';
import { useApp } from '../common/hooks';

/** Takes the place of the header's choices while the tour lasts. */
export default function TourHeader({ chapter, chapters }: NonNullable<State['tour']>): ReactElement {
  const { tour } = useApp();
  const choices = chapters.map((other) => ({
    name: other.title,
    chosen: other === chapter,
    onSelect: () => void tour.goTo(other.stops[0].id),
  }));
  return (
    <>
      <div className="bar header-group graph-group">
        <Picker label="Chapter" lead="Tour: " text={chapter.title} choices={() => [choices]} />
      </div>
      <div className="bar header-group settings-group">
        <Button text="Leave and explore" onClick={tour.leave} />
        <Button
          className="tool"
          icon={X}
          text="End the tour"
          title="Go back to what you had before the tour"
          onClick={tour.end}
        />
      </div>
      <span className="push" />
    </>
  );
}
