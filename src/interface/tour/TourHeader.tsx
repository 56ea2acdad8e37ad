import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { State } from '../../state/store/state';
import { Button } from '../common/controls';
import { MenuItem, Picker } from '../common/Menu';
import { useApp } from '../common/hooks';

/** Takes the place of the header's choices while the tour lasts. */
export default function TourHeader({ chapter, chapters }: NonNullable<State['tour']>): ReactElement {
  const { tour } = useApp();

  return (
    <>
      <div className="header-group graph-group">
        <Picker label="Chapter" lead="Tour: " text={chapter.title}>
          {chapters.map((other) => (
            <MenuItem
              key={other.title}
              name={other.title}
              chosen={other === chapter}
              onSelect={() => void tour.goTo(other.stops[0].id)}
            />
          ))}
        </Picker>
      </div>
      <div className="header-group settings-group">
        <Button text="Leave and explore" onClick={tour.leave} />
        <Button
          className="optional-text"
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
