% Records what Octave makes of each case of the MATLAB interpreter's suite. It needs the statistics package:
%   octave-cli dev/crosscheck/record_matlab_values.m
1;

function text = describe(value)
  text = [class(value) ' ' sprintf('%d ', size(value)) '( '];
  if iscell(value)
    text = [text cellfun(@describe, value(:)', 'UniformOutput', false){:}];
  elseif isstruct(value)
    for name = fieldnames(value)'
      text = [text name{1} ' ' cellfun(@describe, {value.(name{1})}, 'UniformOutput', false){:}];
    end
  elseif ~isempty(value)
    text = [text sprintf('%.17g ', real(double(value)))];
    if any(imag(double(value(:))))
      text = [text 'i ' sprintf('%.17g ', imag(value))];
    end
  end
  text = [text ') '];
end

function x = outcome(code__)
  evalc(code__);
end

pkg load statistics
folder = fullfile(fileparts(make_absolute_filename(mfilename('fullpath'))), ...
                  '../../core/matlab/src/test/resources/io/saddlepath/matlab');
cases = strsplit(strtrim(fileread(fullfile(folder, 'octave-cases.txt'))), "\n");
values = fopen(fullfile(folder, 'octave-values.txt'), 'w');
scratch = tempname();
mkdir(scratch);
cd(scratch);
for k = 1:numel(cases)
  try
    fprintf(values, '%s\n', strtrim(describe(outcome(strrep(cases{k}, '⏎', "\n")))));
  catch
    fprintf(values, 'error\n');
  end
end
fclose(values);
